"""What operators watch: the running log and the metrics."""
