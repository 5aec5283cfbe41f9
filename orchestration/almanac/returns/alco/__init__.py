"""The pack for the asset-liability committee, a module for each part."""
