"""What is listed: instruments, their valid prices, their rows of 054-18 and the option model."""
