package ecodrive.internal.hosts;

/** The Java importers. As a program, one of them drives the built-in commute once. */
enum Importer {
  FMI4J,
  JAVAFMI;

  Slave load(PackagedFmu fmu) {
    return this == FMI4J ? new Fmi4jSlave(fmu.file()) : new JavaFmiSlave(fmu.file());
  }

  public static void main(String[] args) {
    try (Loop loop = new Loop(valueOf(args[0]))) {
      loop.start(0);
      System.out.println(loop.driveToTheEnd().line());
    }
  }
}
