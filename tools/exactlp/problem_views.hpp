// The optimal answers of the classic problems, in each problem's own words.
#pragma once

#include <string>

#include "exactlp/problems.hpp"
#include "io/text/json.hpp"
#include "problems/labelling.hpp"

namespace exactlp::cli {

struct View {
  std::string text{};
  io::Json json = io::Json::object();
  std::string csv{};  ///< The main table.
};

View plan_view(const Table& table, const Plan& plan, TableKind kind);
View game_view(const Table& table, const Game& game);
View flow_view(const Network& network, const Flow& flow,
               const std::optional<problems::LabellingRun>& steps);
View tour_view(const SubtourBound& bound);
/// Also after a stop.
View tour_view(const ShortestTour& best);

}  // namespace exactlp::cli
