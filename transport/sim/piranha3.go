package sim

// piranha3Models is a placeholder for the family's models.
func piranha3Models() []model { return nil }
