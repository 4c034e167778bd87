package ecodrive.internal.hosts;

class Fmi4jIT extends JavaImporterScenarios {
  Fmi4jIT() {
    super(Importer.FMI4J);
  }
}
