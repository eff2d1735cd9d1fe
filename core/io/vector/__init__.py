"""Opening vector layers, choosing among their features, and burning them into the working grid."""
