"""The parts of tests/bench/run.py; README.md beside them gives the method."""
