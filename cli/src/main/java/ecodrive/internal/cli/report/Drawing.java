package ecodrive.internal.cli.report;

/**
 * A picture for the report that needs no script.
 *
 * @param id of its element in the page
 * @param svg markup that goes into the page as it is, and so holds no text of a user's
 */
public record Drawing(String id, String title, String svg) {}
