"""A port of ../../partlist."""
