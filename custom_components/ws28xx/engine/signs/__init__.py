"""What a matrix needs to show text and images."""
