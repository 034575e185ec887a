"""Truck rates: from the user's file or the bundled table."""
