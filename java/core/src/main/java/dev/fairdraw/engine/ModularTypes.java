package dev.fairdraw.engine;

/** The catalog's tables of generators that work in modular arithmetic. */
final class ModularTypes {
  private ModularTypes() {}

  static void register(Catalog catalog) {
    MrgTypes.register(catalog);
    CombinedMrgTypes.register(catalog);
  }
}
