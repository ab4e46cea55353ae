"""Tests of the educ command."""
