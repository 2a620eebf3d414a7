import unittest
from fractions import Fraction

import numpy

import exactlp
from test_package import EXAMPLES, production


class Analysis(unittest.TestCase):
    def test_a_sweep_has_the_textbooks_breakpoints(self):
        pieces = exactlp.sweep(production(), -20, 10, sides={"labour": 1})
        self.assertEqual([(piece.end, piece.slope) for piece in pieces],
                         [(-16, None), (-4, 4), (4, Fraction(5, 2)), (10, 0)])
        self.assertEqual(list(pieces[2].last_point), [8, 12])
        self.assertEqual(len(exactlp.sweep(production(), 0, 9, costs={"x1": 1})), 2)
        self.assertRaises(exactlp.Error, exactlp.sweep, production(), 0, 1)
        with self.assertRaises(TimeoutError):
            exactlp.sweep(production(), 0, 1, costs={"x1": 1}, time_limit=0)

    def test_a_conflict_is_least_and_proven(self):
        model = production()
        model.set_bounds("x1", 13, None)
        found = exactlp.conflict(model)
        self.assertEqual((found.rows, found.bounds),
                         (["energy"], [("x1", "lower"), ("x2", "lower")]))
        self.assertTrue(exactlp.verify(model, found.certificate))
        self.assertEqual(exactlp.solve(found.model).status, "infeasible")

    def test_the_nearest_point_the_dual_and_a_standard_form(self):
        found = exactlp.nearest(production(), [0, 15])
        self.assertEqual((list(found.point), found.squared_distance), ([0, 12], 9))
        for other in (exactlp.dual_of(production()),
                      exactlp.to_standard_form(production(), "equality")):
            self.assertEqual(exactlp.solve(other).objective, 58)

    def test_steps_are_checked_from_a_file_or_from_text(self):
        report = exactlp.check_steps(production(), EXAMPLES / "slip.steps")
        self.assertEqual((bool(report), report.errors[0].kind, report.errors[0].line),
                         (False, "pivot", 7))
        self.assertTrue(exactlp.check_steps(production(), text=exactlp.explain(production()).text))
        with self.assertRaisesRegex(exactlp.InputError, "^text: has no tableau"):
            exactlp.check_steps(production(), text="Nothing.")


class Problems(unittest.TestCase):
    def proven(self, answer):
        self.assertTrue(exactlp.verify(answer.model, answer.certificate))
        return answer

    def test_tables(self):
        plan = self.proven(exactlp.transport([[1, 4], [None, 2]], [5, 5], [3, 6]))
        self.assertEqual((plan.objective, plan.shipments), (17, {(0, 0): 3, (0, 1): 1, (1, 1): 5}))
        costs = numpy.array([[0.1, 0.5], [0.2, 0.3]])
        self.assertRaises(TypeError, exactlp.assign, costs)
        self.assertEqual(exactlp.assign(costs, maximize=True, floats="decimal").objective,
                         Fraction(7, 10))
        game = self.proven(exactlp.solve_game([[2, -1], [-1, 1]]))
        self.assertEqual((game.objective, game.row_strategy[0]), (Fraction(1, 5), Fraction(2, 5)))
        self.assertEqual(exactlp.assign([[None]]).status, "infeasible")
        self.proven(exactlp.transport(exactlp.read_table(EXAMPLES / "plants.csv", "transport")))

    def test_flows(self):
        arcs = [(0, 1, 3), (1, 2, "1/2"), exactlp.Arc(0, 2, upper=1)]
        flow = self.proven(exactlp.solve_flow(exactlp.Network(arcs, terminals=(0, 2))))
        self.assertEqual((flow.objective, flow.source_side), (Fraction(3, 2), [0, 1]))
        self.proven(exactlp.solve_flow(exactlp.read_dimacs(EXAMPLES / "roads.min")))

    def test_tours(self):
        square = [[0, 1, 9, 1], [1, 0, 1, 9], [9, 1, 0, 1], [1, 9, 1, 0]]
        self.assertEqual(self.proven(exactlp.shortest_tour(numpy.array(square))).objective, 4)
        self.assertRaisesRegex(exactlp.Error, "symmetric", exactlp.shortest_tour,
                               [[0, 1, 2], [1, 0, 3], [2, 4, 0]])
        towns = exactlp.read_tsplib(EXAMPLES / "towns.tsp")
        self.assertLessEqual(self.proven(exactlp.subtour_bound(towns)).objective,
                             exactlp.shortest_tour(towns).objective)


class Polyhedra(unittest.TestCase):
    def test_the_production_region_goes_to_its_vertices_and_back(self):
        hull = exactlp.vertices(exactlp.halfspaces_of(production()))
        self.assertEqual(sorted(hull.points), [[0, 0], [0, 12], [4, 12], [10, 6], [12, 0]])
        self.assertEqual(len(exactlp.model_of(exactlp.facets(hull)).constraints), 5)
        self.assertEqual(sum(exactlp.membership(hull, [1, "1/2"]).weights.values()), 1)
        b, *a = exactlp.membership(hull, [12, 1]).separator
        self.assertLess(b + 12 * a[0] + a[1], 0)
        self.assertRaises(TypeError, exactlp.vertices, hull)
        self.assertRaises(exactlp.Error, exactlp.facets, exactlp.Hull(2, [[1]]))

    def test_files_cones_redundancy_and_dimension(self):
        self.assertIn("V-representation", exactlp.to_cdd(
            exactlp.vertices(exactlp.read_polyhedron(EXAMPLES / "triangle.ine"))))
        self.assertEqual(exactlp.polar_cone(exactlp.Hull(2, rays=[[1, 0]])).inequalities,
                         [[0, -1, 0]])
        model = production()
        model.add_constraint("loose", model.variable("x1") <= 99)
        found = exactlp.redundant_rows(model)
        self.assertEqual((found.rows, found.proofs[0].side), (["loose"], "upper"))
        model.set_bounds("x2", 12, None)
        self.assertEqual(exactlp.dimension_of(model).dimension, 1)
