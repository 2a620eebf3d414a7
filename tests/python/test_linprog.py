import unittest
from fractions import Fraction

import numpy
import pandas
import scipy.optimize
import scipy.sparse

import exactlp


def solved_by_both(test, arguments, certifies):
    theirs = scipy.optimize.linprog(**arguments)
    ours = exactlp.linprog(**arguments, certify=theirs if certifies else None)
    test.assertEqual(ours.status, theirs.status)
    test.assertTrue(exactlp.verify(ours.model, ours.certificate))
    test.assertEqual(bool(ours.certification), certifies)
    return ours, theirs


class Linprog(unittest.TestCase):
    def test_it_agrees_with_scipy_and_confirms_it(self):
        generator = numpy.random.default_rng(1)
        statuses = set()
        for trial in range(100):
            arguments = {
                "c": generator.integers(-50, 50, 5) / 10,
                "A_ub": generator.integers(-90, 90, (4, 5)) / 10,
                "b_ub": generator.integers(-90, 90, 4),
                "A_eq": scipy.sparse.csr_matrix(generator.integers(-90, 90, (1, 5))),
                "b_eq": [0.7],
                "bounds": [(0, None), (-1.5, 2), (None, 3), (0, numpy.inf), (0, 9)]}
            ours, theirs = solved_by_both(self, arguments, certifies=trial % 2 == 1)
            statuses.add(ours.status)
            if not ours.success:
                continue
            for field in ("x", "fun", "slack", "con"):
                numpy.testing.assert_allclose(numpy.array(ours[field], float), theirs[field],
                                              atol=1e-7)
            for field in ("ineqlin", "eqlin", "lower", "upper"):
                numpy.testing.assert_allclose(numpy.array(ours[field].marginals, float),
                                              theirs[field].marginals, atol=1e-7)
        self.assertEqual(statuses, {0, 2, 3})

    def test_it_refutes_scipy_where_tolerances_mislead_it(self):
        arguments = {"c": [1], "A_ub": [[1], [-1]], "b_ub": [1, -1.00000000001]}
        theirs = scipy.optimize.linprog(**arguments)
        ours = exactlp.linprog(**arguments, certify=theirs)
        self.assertEqual((theirs.status, ours.status), (0, 2))
        self.assertEqual(ours.certification.verdict, "refuted")

    def test_a_float_is_its_decimal_unless_said_otherwise(self):
        self.assertEqual(exactlp.linprog([1], bounds=(0.1, 1)).fun, Fraction(1, 10))
        self.assertEqual(exactlp.linprog([1], bounds=(0.1, 1), floats="binary").fun, Fraction(0.1))
        self.assertEqual(exactlp.linprog(numpy.float32([0.1]), bounds=(1, 2)).fun, Fraction(1, 10))

    def test_it_takes_each_kind_of_array_that_scipy_takes(self):
        plain = {"c": [-4, -3], "A_ub": [[1, 1], [3, 1]], "b_ub": [16, 36],
                 "bounds": [[2, 9], [1, 12]]}
        for convert in (numpy.array, numpy.float32, numpy.matrix, pandas.DataFrame, tuple,
                        lambda values: numpy.array(values, object),
                        lambda values: memoryview(numpy.array(values))):
            for name in plain:
                arguments = plain | {name: convert(plain[name])}
                self.assertEqual(exactlp.linprog(**arguments).fun, -57, (convert, name))
        free = pandas.DataFrame({"low": [0, 0], "high": [None, 12]})
        self.assertEqual(exactlp.linprog(**plain | {"bounds": free}).fun, -58)
        self.assertEqual(exactlp.linprog(pandas.Series([-4, -3], [7, 5]), numpy.eye(2, dtype=bool),
                                         [1, 2]).fun, -10)

    def test_an_array_of_another_shape_is_refused(self):
        for arguments in ({"c": [[1, 2], [3, 4]]}, {"c": {0: 1, 1: 2}},
                          {"c": [1, 2], "bounds": [(0, 1, 2), (3,)]},
                          {"c": [1, 2, 3], "bounds": [[0, 0, 0], [1, 1, 1]]}):
            self.assertRaises(exactlp.Error, exactlp.linprog, **arguments)

    def test_arguments_that_do_not_fit_are_refused(self):
        for arguments in ({"A_ub": [[1]], "b_ub": [1]}, {"A_ub": [[1, 1]]}, {"integrality": [0, 2]},
                          {"bounds": [(0, 1)] * 3}, {"A_eq": [[1, numpy.nan]], "b_eq": [1]}):
            self.assertRaises(exactlp.Error, exactlp.linprog, [1, 1], **arguments)


class Milp(unittest.TestCase):
    def test_it_agrees_with_scipy_whose_answers_are_confirmed(self):
        generator, solved = numpy.random.default_rng(3), 0
        for trial in range(30):
            a, low = generator.integers(-50, 50, (4, 5)) / 10, generator.integers(-20, 0, 4)
            constraints = [scipy.optimize.LinearConstraint(a, low, low + 9), (a, low, 7),
                           [(a, low)],
                           [(a[:2], -numpy.inf, 3), (scipy.sparse.csr_matrix(a[2:]), 1, 4)],
                           [(a[i], low[i], 5) for i in range(3)], None][trial % 6]
            problem = {"c": generator.integers(-9, 9, 5) / 4, "constraints": constraints,
                       "integrality": [1, [1, 0, 1, 0, 0], None][trial // 10],
                       "bounds": [scipy.optimize.Bounds(-3, [4] * 5), (0, 6)][trial // 6 % 2]}
            theirs = scipy.optimize.milp(**problem, options={"mip_rel_gap": 0})
            ours = exactlp.milp(**problem)
            self.assertEqual(ours.status, theirs.status, trial)
            self.assertTrue(exactlp.verify(ours.model, ours.certificate))
            self.assertTrue(exactlp.milp(**problem, certify=theirs).certification, trial)
            if ours.success:
                solved += 1
                self.assertAlmostEqual(ours.fun, theirs.fun, 6)
        self.assertGreater(solved, 15)

    def test_fractions_go_in_as_tuples_and_a_wrong_answer_is_refuted(self):
        ours = exactlp.milp([-1], integrality=1, constraints=([[Fraction(1, 3)]], None, "7/3"))
        self.assertEqual((ours.x, ours.mip_dual_bound, ours.mip_gap), ([7], -7, 0))
        problem = {"c": [-1], "integrality": 1, "constraints": ([[1]], 0, 0.9999999)}
        judged = exactlp.milp(**problem, certify=scipy.optimize.milp(**problem))
        self.assertEqual((judged.certification.verdict, judged.fun), ("refuted", 0))

    def test_arguments_that_do_not_fit_are_refused(self):
        for arguments in ({"integrality": 2}, {"bounds": ([0, 0, 0], 1)}, {"floats": "exact"},
                          {"constraints": ([[1, 1, 1]], 0, 1)},
                          {"constraints": ([[1, 1]], [0, 0])}):
            self.assertRaises(exactlp.Error, exactlp.milp, [1, 1], **arguments)
