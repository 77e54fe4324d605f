package dev.fairdraw.engine;

/** The catalog's tables of generators that work on bits and machine words. */
final class BinaryTypes {
  private BinaryTypes() {}

  static void register(Catalog catalog) {
    XoshiroTypes.register(catalog);
    PcgTypes.register(catalog);
    PhiloxTypes.register(catalog);
    TwisterTypes.register(catalog);
    TauswortheTypes.register(catalog);
    ShiftRegisterTypes.register(catalog);
  }
}
