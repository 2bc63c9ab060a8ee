"""What effects are told of a sound, and how that is worked out from its bands."""
