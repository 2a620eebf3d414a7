import copy
import os
import signal
import sys
import threading
import unittest
from fractions import Fraction

import numpy
import scipy.sparse

import exactlp
from test_package import production, slow_model


class Warm(unittest.TestCase):
    def test_edits_resolve_from_the_last_basis_and_leave_the_original_alone(self):
        model = production()
        x1, x2 = model.variables
        solver = exactlp.Solver(model)
        first = solver.solve()
        self.assertEqual(solver.solve().pivots, 0)
        solver.add_constraint("cut", 2 * x1 + x2 <= 25)
        second = solver.solve()
        self.assertEqual((first.objective, second.objective, second.pivots), (58, 57, 1))
        self.assertEqual((model, first.model), (production(), production()))
        solver.remove_constraints(["labour", "cut"])
        solver.set_coefficient("energy", x2, 2)
        solver.add_variable("x3", cost=1, upper=2, column={"storage": -1}, integer=True)
        solver.maximize(4 * x1 + 3 * x2 + solver.variable("x3"))
        self.assertEqual(solver.solve().objective, Fraction(164, 3))
        self.assertEqual(exactlp.solve(copy.copy(solver)).objective, Fraction(164, 3))

    def test_ctrl_c_stops_a_solve_and_leaves_the_solver_usable(self):
        solver = exactlp.Solver(slow_model())
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()
        self.assertRaises(KeyboardInterrupt, solver.solve, exact_only=True)
        self.assertEqual(solver.solve().status, "optimal")

    def test_a_handle_that_a_removal_moved_is_refused(self):
        model = production()
        labour, storage, energy = model.constraints
        model.remove_constraints([storage])
        model.set_sides(labour, None, 17)
        for stale in (storage, energy):
            self.assertRaisesRegex(exactlp.Error, "removal", model.set_sides, stale, 0, 1)
        self.assertEqual(model.constraint("energy").index, 1)
        self.assertRaises(TypeError, model.remove_variables, "x1")

    def test_the_tableau_is_the_textbooks(self):
        solver = exactlp.Solver(production())
        self.assertRaises(exactlp.Error, solver.tableau_row, solver.variable("x1"))
        solver.solve()
        self.assertEqual(solver.tableau_row(solver.variable("x1")).rows,
                         {"labour": Fraction(-1, 2), "energy": Fraction(1, 2)})
        self.assertEqual(solver.tableau_column(solver.constraint("labour")).columns,
                         {"x1": Fraction(-1, 2), "x2": Fraction(3, 2)})


class Generation(unittest.TestCase):
    def test_lazy_rows_reach_the_optimum_of_all_of_them(self):
        solver = exactlp.Solver()
        x, y = solver.add_variable("x", upper=10), solver.add_variable("y", upper=10)
        solver.maximize(x + 2 * y)
        rows = {f"t{k}": (k, 20 - k, 100 + (k - 10) ** 2) for k in range(21)}
        whole = copy.copy(solver)
        for name, (a, b, c) in rows.items():
            whole.add_constraint(name, a * x + b * y <= c)

        def violated(result):
            return [(name, a * x + b * y <= c) for name, (a, b, c) in rows.items()
                    if a * result.value(x) + b * result.value(y) > c][:1]

        result = solver.solve_by_generation(rows=violated, retire_after=1)
        self.assertEqual(result.objective, whole.solve().objective)
        self.assertLess(len(solver.constraints), 10)

    def test_columns_price_out_a_cutting_stock_problem(self):
        solver = exactlp.Solver()
        for width, count in ((3, 25), (5, 20), (7, 15)):
            solver.add_constraint(str(width), exactlp.Expression() >= count)
            solver.add_variable(cost=1, column={str(width): 1})
        patterns = [{"3": (16 - 5 * b - 7 * c) // 3, "5": b, "7": c}
                    for b in range(4) for c in range(3) if 5 * b + 7 * c <= 16]

        def better(result):
            return [exactlp.NewColumn("", pattern, cost=1) for pattern in patterns
                    if sum(result.dual(row) * count for row, count in pattern.items()) > 1][:1]

        whole = copy.copy(solver)
        for pattern in patterns:
            whole.add_variable(cost=1, column=pattern)
        self.assertEqual(solver.solve_by_generation(columns=better).objective,
                         whole.solve().objective)

    def test_a_callback_that_fails_or_touches_the_solver_leaves_it_usable(self):
        solver = exactlp.Solver(production())
        with self.assertRaises(ZeroDivisionError):
            solver.solve_by_generation(rows=lambda result: 1 / 0)
        with self.assertRaisesRegex(exactlp.Error, "is solving"):
            solver.solve_by_generation(rows=lambda result: solver.set_cost("x1", 0))
        self.assertEqual(solver.solve().objective, 58)


class Arrays(unittest.TestCase):
    def test_dense_and_sparse_arrays_give_the_same_model(self):
        rows = [[1, 1], [0, 1], [3, 1]]
        halves = scipy.sparse.coo_matrix(([.5, .5, 1, 1, 3, 1], ([0, 0, 0, 1, 2, 2],
                                                                 [0, 0, 1, 1, 0, 1])))
        for matrix in (rows, numpy.array(rows, "float32"), scipy.sparse.csc_matrix(rows), halves):
            model = exactlp.Model.from_arrays(
                [4, "3"], matrix, None, numpy.array([16, 12, 36]), maximize=True, floats="decimal",
                row_names=["labour", "storage", "energy"], column_names=["x1", "x2"])
            self.assertEqual(model, production())

    def test_a_float_needs_its_reading_and_a_bad_array_is_named(self):
        from_arrays = exactlp.Model.from_arrays
        self.assertRaisesRegex(TypeError, "a cost: the float 0.1", from_arrays, numpy.array([0.1]))
        for floats, cost in (("decimal", Fraction(1, 10)), ("binary", Fraction(0.1))):
            model = from_arrays([0.1], lower=1, upper=numpy.inf, floats=floats)
            self.assertEqual(exactlp.solve(model).objective, cost)
        for cause, arguments in (("row_lower needs 1 ", ([[1, 2]], [1, 2])),
                                 ("matrix needs", ([[1]],)), ("NaN", ([[1, numpy.nan]],)),
                                 ("infinite", ([[1, numpy.inf]],))):
            with self.assertRaisesRegex(exactlp.Error, cause):
                from_arrays([1, 1], *arguments, floats="decimal")

    def test_the_number_of_python_calls_does_not_grow_with_the_entries(self):
        def calls_for(size):
            matrix = scipy.sparse.random(size, size, 0.05, "csr", random_state=1)
            costs, events = numpy.linspace(0, 1, size), []
            sys.setprofile(lambda frame, event, argument: events.append(event))
            exactlp.Model.from_arrays(costs, matrix, costs, upper=costs, floats="decimal")
            sys.setprofile(None)
            return len(events)

        calls_for(10)
        self.assertLessEqual(calls_for(400), calls_for(20))
