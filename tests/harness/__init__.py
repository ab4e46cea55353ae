"""The parts of tests/run.py: where cases come from, how they run and how they are judged."""
