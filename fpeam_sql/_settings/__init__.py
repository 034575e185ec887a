"""A scenario's settings: the keys, the INI files that give them, and their values once checked."""
