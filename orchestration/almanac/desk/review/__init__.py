"""The pages of a published version: its forms, the contracts behind them, what moved, its files and its sign-off."""
