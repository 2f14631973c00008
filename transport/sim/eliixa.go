package sim

// eliixaModels is a placeholder for the family's models.
func eliixaModels() []model { return nil }
