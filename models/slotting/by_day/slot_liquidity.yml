models:
  - name: slot_liquidity
    description: >-
      The SLS's slots in rupees, each with the day that it is taken to fall on. They stand twice: as reported, with the
      coupons that the SLS leaves out, and as the LCR wants them (`is_contractual`), with each counterparty's
      derivatives on one side. The pledged part of an asset is a row of its own, whose `liquidity` is `encumbered`.
