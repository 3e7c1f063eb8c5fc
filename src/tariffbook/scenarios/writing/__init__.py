"""From a case back to Gherkin, and the phrasebook."""
