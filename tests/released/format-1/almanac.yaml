entity: Test Finance Limited
regime: nbfc
unit: rupee
