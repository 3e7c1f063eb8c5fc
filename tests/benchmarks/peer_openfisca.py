"""The pzu-appraisers premium for OpenFisca: `python peer_openfisca.py IN.csv OUT.csv`."""

import csv
import sys
from pathlib import Path

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable
from sample import BASE_PREMIUMS, FIELDS, SURCHARGES

YEAR = "2016"
APPRAISER = build_entity("appraiser", "appraisers", "Appraiser", is_person=True)
SYSTEM = TaxBenefitSystem([APPRAISER])


def add_variable(name, kind=float, **formula):
    about = {"value_type": kind, "entity": APPRAISER, "definition_period": DateUnit.YEAR}
    SYSTEM.add_variable(type(name, (Variable,), about | formula))


def base(appraiser, period):
    row = np.searchsorted(list(BASE_PREMIUMS), appraiser("guarantee_sum", period))
    return np.array(list(BASE_PREMIUMS.values()))[row]


def gross(appraiser, period):
    band = np.searchsorted(list(SURCHARGES), appraiser("net_revenue", period), side="right") - 1
    return appraiser("base", period) * (1 + np.array(list(SURCHARGES.values()))[band])


def discount(appraiser, period):
    claim_free = np.minimum(appraiser("claim_free_years", period) // 3 * 0.1, 0.3)
    kept = (1 - claim_free) * np.where(appraiser("continuation", period), 0.95, 1)
    return np.minimum(appraiser("gross", period) * (1 - kept), appraiser("base", period) * 0.5)


def amount(appraiser, period):
    waiver = np.maximum(appraiser("base", period) * 0.1, 50) * appraiser("recourse_waiver", period)
    total = appraiser("gross", period) - appraiser("discount", period) + waiver
    return np.floor(total * 100 + 0.5) / 100


for field, kind in zip(FIELDS, (int, float, int, bool, bool), strict=True):
    add_variable(field, kind)
for formula in (base, gross, discount, amount):
    add_variable(formula.__name__, formula=formula)


def quote_all(columns):
    simulation = SimulationBuilder().build_default_simulation(SYSTEM, len(columns[0]))
    for field, column in zip(FIELDS, columns, strict=True):
        simulation.set_input(field, YEAR, np.array(column))
    return simulation.calculate("amount", YEAR).tolist()


def quote(case):
    return quote_all([[case[field]] for field in FIELDS])[0]


def rate_file(source, target):
    with Path(source).open(newline="") as read:
        header, *rows = csv.reader(read)
    readers = (int, float, int, "true".__eq__, "true".__eq__)
    amounts = quote_all([[read(row[i]) for row in rows] for i, read in enumerate(readers, 1)])
    with Path(target).open("w", newline="") as written:
        writer = csv.writer(written)
        writer.writerow([*header, "amount"])
        writer.writerows([*row, f"{value:.2f}"] for row, value in zip(rows, amounts, strict=True))


if __name__ == "__main__":
    rate_file(*sys.argv[1:])
