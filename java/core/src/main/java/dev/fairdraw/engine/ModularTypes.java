package dev.fairdraw.engine;

/** The catalog's tables of generators that work in modular arithmetic. */
final class ModularTypes {
  private ModularTypes() {}

  static void register(Catalog catalog) {
    MrgTypes.register(catalog);
    CombinedMrgTypes.register(catalog);
    LcgTypes.register(catalog);
    LaggedTypes.register(catalog);
    CarryTypes.register(catalog);
    SurveyTypes.register(catalog);
    catalog.addFamily("lcg", Lcg::family);
    catalog.addFamily("mrg", MrgFamilies::mrg);
    catalog.addFamily("yarn", MrgFamilies::yarn);
    catalog.addFamily("combined", MrgFamilies::combined);
    catalog.addFamily("matrix", MatrixMrg::family);
    catalog.addFamily("fibonacci", FibonacciRule::family);
    catalog.addFamily("mwc", CarryRule::multiplyFamily);
    catalog.addFamily("awc", id -> CarryRule.laggedFamily(id, 1));
    catalog.addFamily("swb", id -> CarryRule.laggedFamily(id, -1));
    catalog.addFamily("inversive", Inversive::family);
    catalog.addFamily("explicit-inversive", ExplicitInversive::family);
    catalog.addFamily("quadratic", Quadratic::family);
    catalog.addFamily("bbs", BlumBlumShub::family);
    catalog.addFamily("shuffle", BaysDurham::family);
    catalog.addFamily("discard", BlockDiscard::family);
    catalog.addFamily("sum", SumModOne::family);
  }
}
