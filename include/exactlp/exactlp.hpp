// The whole public API.
#pragma once

#include "exactlp/analysis.hpp"
#include "exactlp/basis.hpp"
#include "exactlp/certificate.hpp"
#include "exactlp/certify.hpp"
#include "exactlp/claim.hpp"
#include "exactlp/error.hpp"
#include "exactlp/explain.hpp"
#include "exactlp/expression.hpp"
#include "exactlp/io.hpp"
#include "exactlp/linalg.hpp"
#include "exactlp/model.hpp"
#include "exactlp/number.hpp"
#include "exactlp/solve.hpp"
#include "exactlp/solver.hpp"
#include "exactlp/transform.hpp"
#include "exactlp/verify.hpp"
