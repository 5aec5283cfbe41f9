"""What is published under returns/: versions, their manifests, and why one replaces another."""
