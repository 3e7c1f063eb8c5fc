"""§ 5, the tariff: the rates, the discounts and the loadings."""
