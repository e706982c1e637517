package dev.shelfink.cli.upload.accesspoint;

/** The access point did not answer, or its answer made no sense. The message is for users. */
public final class AccessPointException extends Exception {
  private static final long serialVersionUID = 1;

  public AccessPointException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
