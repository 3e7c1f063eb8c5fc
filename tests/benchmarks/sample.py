"""A seeded portfolio for pzu-appraisers, and the tariff's tables for the peers."""

import csv
import random

FIELDS = ("guarantee_sum", "net_revenue", "claim_free_years", "continuation", "recourse_waiver")
BASE_PREMIUMS = dict(
    zip(
        range(25_000, 250_001, 25_000),
        (210, 330, 465, 570, 630, 730, 812, 855, 945, 1000),
        strict=True,
    )
)
# The lower limit of each band of revenue: its surcharge.
SURCHARGES = {
    0: 0,
    500_001: 0.15,
    1_500_001: 0.25,
    3_000_001: 0.35,
    5_000_001: 0.5,
    10_000_001: 0.65,
    25_000_001: 0.8,
    50_000_001: 1,
}


def cases(count):
    """Revenues are spread over every band and have grosze, so hardly two cases are the same."""
    chance = random.Random(2016)
    sums = list(BASE_PREMIUMS)
    for _ in range(count):
        values = (
            chance.choice(sums),
            round(10 ** chance.uniform(4.5, 8), 2),
            chance.randrange(13),
            chance.random() < 0.6,
            chance.random() < 0.3,
        )
        yield dict(zip(FIELDS, values, strict=True))


def write_csv(path, count):
    with path.open("w", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(["policy", *FIELDS])
        for number, case in enumerate(cases(count)):
            writer.writerow([f"P{number}", *(str(value).lower() for value in case.values())])
