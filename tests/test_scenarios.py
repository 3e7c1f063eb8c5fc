"""Every row of every feature file, run through pytest-bdd. Each lint problem is a failing test."""

from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.running.binding import bind

catalogue = load_catalogue()
globals().update(bind(catalogue.scenarios, catalogue.problems))
