package dev.fairdraw.engine;

import dev.fairdraw.text.Term;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The catalog's tables of generators that work in modular arithmetic. */
final class ModularTypes {
  private static final int MAX_RECENT = 32;

  /** Proving a period and building tables can take milliseconds, and an id is often used again. */
  private static final Map<Term, EngineType> RECENT = new ConcurrentHashMap<>();

  private ModularTypes() {}

  static void register(Catalog catalog) {
    MrgTypes.register(catalog);
    catalog.add(Mrg63.type());
    CombinedMrgTypes.register(catalog);
    LcgTypes.register(catalog);
    LaggedTypes.register(catalog);
    CarryTypes.register(catalog);
    SurveyTypes.register(catalog);
    add(catalog, "lcg", Lcg::family);
    add(catalog, "mrg", MrgFamilies::mrg);
    add(catalog, "yarn", MrgFamilies::yarn);
    add(catalog, "combined", MrgFamilies::combined);
    add(catalog, "matrix", MatrixMrg::family);
    add(catalog, "fibonacci", FibonacciRule::family);
    add(catalog, "mwc", CarryRule::multiplyFamily);
    add(catalog, "awc", id -> CarryRule.laggedFamily(id, 1));
    add(catalog, "swb", id -> CarryRule.laggedFamily(id, -1));
    add(catalog, "inversive", Inversive::family);
    add(catalog, "explicit-inversive", ExplicitInversive::family);
    add(catalog, "quadratic", Quadratic::family);
    add(catalog, "bbs", BlumBlumShub::family);
    add(catalog, "shuffle", BaysDurham::family);
    add(catalog, "discard", BlockDiscard::family);
    add(catalog, "sum", SumModOne::family);
  }

  private static void add(Catalog catalog, String name, Function<Term, EngineType> family) {
    catalog.addFamily(name, id -> recall(id, family));
  }

  private static EngineType recall(Term id, Function<Term, EngineType> family) {
    // Not computeIfAbsent, because a wrapper resolves the id inside it.
    EngineType type = RECENT.get(id);
    if (type == null) {
      type = family.apply(id);
      if (RECENT.size() >= MAX_RECENT) {
        RECENT.clear();
      }
      RECENT.put(id, type);
    }
    return type;
  }
}
