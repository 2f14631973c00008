package sim

// photonfocusModels is a placeholder for the family's models.
func photonfocusModels() []model { return nil }
