"""What every tariff shares: money, dates, the working sheet and results. Internal."""
