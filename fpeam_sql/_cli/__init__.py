"""The command line. Data goes to standard output, and progress and errors to standard error."""
