"""Truck rates: from the user's file, from EPA's MOVES, or from the bundled table."""
