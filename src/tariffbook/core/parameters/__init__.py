"""The figures that a tariff prints, and the amendments that change them."""
