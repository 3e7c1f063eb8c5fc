"""What every tariff shares: money, bands, dates, cases and explanations. Internal."""
