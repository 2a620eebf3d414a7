import importlib.resources
import unittest

import cobra
from cobra import flux_analysis

import exactlp


def bundled(name):
    path = importlib.resources.files("cobra.data") / f"{name}.xml.gz"
    return cobra.io.read_sbml_model(str(path))


class Growth(unittest.TestCase):
    def test_growth_is_glpks_to_six_digits_and_has_a_proof(self):
        for name in ("textbook", "iJO1366", "salmonella"):
            model = bundled(name)
            theirs = model.slim_optimize()
            self.assertIs(exactlp.optlang.use(model), model)
            self.assertAlmostEqual(model.optimize().objective_value / theirs, 1, 6)
            result = model.solver.result
            self.assertTrue(exactlp.verify(result.model, result.certificate))


class Textbook(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.theirs = bundled("textbook")
        cls.ours = exactlp.optlang.use(cls.theirs.copy())

    def test_flux_variability_at_the_optimum_and_below_it(self):
        for options in ({"processes": 2}, {"processes": 1, "fraction_of_optimum": 0.9},
                        {"processes": 1, "pfba_factor": 1.1}):
            ours, theirs = (flux_analysis.flux_variability_analysis(model, **options)
                            for model in (self.ours, self.theirs))
            self.assertFalse(ours.isna().any().any())
            self.assertLess((ours - theirs).abs().max().max(), 1e-6)

    def test_single_gene_deletions(self):
        ours, theirs = ({min(row.ids): (row.status, row.growth) for row in
                         flux_analysis.single_gene_deletion(model, processes=1).itertuples()}
                        for model in (self.ours, self.theirs))
        self.assertEqual(len(ours), 137)
        for gene, (status, growth) in theirs.items():
            self.assertEqual(ours[gene][0], status)
            if status == "optimal":
                self.assertAlmostEqual(ours[gene][1], growth)

    def test_edits_are_warm_and_a_context_undoes_them(self):
        model = self.ours
        growth, before = model.slim_optimize(), model.solver.result
        with model:
            model.reactions.EX_glc__D_e.lower_bound = -9.9
            self.assertLess(model.slim_optimize(), growth)
            self.assertEqual(model.solver.result.pivots, 0)
            model.add_boundary(model.metabolites.pyr_c, type="demand")
            model.remove_reactions([model.reactions.FRD7])
            model.slim_optimize()
            self.assertLess(model.solver.result.pivots, 5)
        model.slim_optimize()
        self.assertEqual(model.solver.result.objective, before.objective)

    def test_other_analyses_agree_with_glpk(self):
        ours, theirs = (flux_analysis.pfba(model) for model in (self.ours, self.theirs))
        self.assertAlmostEqual(ours.objective_value, theirs.objective_value, 5)
        ours, theirs = (model.optimize() for model in (self.ours, self.theirs))
        self.assertAlmostEqual(ours.shadow_prices["glc__D_e"], theirs.shadow_prices["glc__D_e"])
        self.assertAlmostEqual(ours.reduced_costs["ATPM"], theirs.reduced_costs["ATPM"])
        self.assertEqual(*(set(flux_analysis.find_blocked_reactions(model, processes=1))
                           for model in (self.ours, self.theirs)))

    def test_an_infeasible_model_warns_as_usual_and_the_solver_can_be_changed_back(self):
        model = self.ours.copy()
        with model, self.assertWarnsRegex(UserWarning, "infeasible"):
            model.reactions.ATPM.lower_bound = 500
            self.assertEqual(model.optimize().status, "infeasible")
        model.solver = "glpk"
        self.assertAlmostEqual(model.slim_optimize(), self.theirs.slim_optimize())

    def test_glpks_answer_is_confirmed(self):
        self.theirs.optimize()
        judged = exactlp.optlang.certify(self.theirs)
        self.assertEqual((judged.verdict, judged.duals.verdict), ("confirmed", "confirmed"))
