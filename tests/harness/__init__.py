"""What the harnesses share: where cases come from, how they run and how they are judged."""
