// Whether a vector, certificate or basis has the size that a model calls for. Each throws Error.
#pragma once

#include <string_view>

#include "exactlp/basis.hpp"
#include "exactlp/certificate.hpp"
#include "exactlp/model.hpp"

namespace exactlp {

void require_shape(const ExactVector& vector, Index size, std::string_view block);
void require_shape(const Model& model, const Certificate& certificate);
void require_shape(const Model& model, const Basis& basis);

/// For what has no meaning with a quadratic objective, such as "ranges".
void require_linear(const Model& model, std::string_view what);

}  // namespace exactlp
