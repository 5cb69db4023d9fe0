"""A port of the texts of ../../partlist."""
