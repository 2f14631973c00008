package sim

// falcon4Models is a placeholder for the family's models.
func falcon4Models() []model { return nil }
