package ecodrive.internal.hosts;

class JavaFmiIT extends JavaImporterScenarios {
  JavaFmiIT() {
    super(Importer.JAVAFMI);
  }
}
