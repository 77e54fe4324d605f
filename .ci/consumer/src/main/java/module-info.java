module app {
  requires dev.fairdraw;
}
