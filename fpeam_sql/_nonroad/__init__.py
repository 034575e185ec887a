"""Engine rates: from EPA's NONROAD data through SQL, or from the bundled table."""
