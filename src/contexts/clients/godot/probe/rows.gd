# The rows that an ItemList or a Tree shows. The answer is a list of { text, rect } in the control's coordinates.
#
# Godot does not tell where a row is drawn, only which row lies at a point. So the control is sampled.
extends Reference

# In pixels.
const STEP = Vector2(8, 2)


static func of(control):
	if not (control is ItemList or control is Tree) or not control.is_visible_in_tree():
		return []
	var size = control.rect_size
	var has_columns = control.max_columns != 1 if control is ItemList else control.columns > 1
	var step = STEP if has_columns else Vector2(max(1, size.x), STEP.y)
	var rows = {}
	for down in int(size.y / step.y):
		for across in int(size.x / step.x):
			var area = Rect2(Vector2(across, down) * step, step)
			var cell = cell_at(control, area.position + step / 2)
			if cell == null:
				continue
			if rows.has(cell.key):
				area = area.merge(rows[cell.key].rect)
			rows[cell.key] = {"text": cell.text, "rect": area}
	return rows.values()


static func cell_at(control, point):
	if control is ItemList:
		var index = control.get_item_at_position(point, true)
		return null if index < 0 else {"key": index, "text": control.get_item_text(index)}
	var item = control.get_item_at_position(point)
	var column = control.get_column_at_position(point)
	if item == null or column < 0:
		return null
	return {"key": "%d %d" % [item.get_instance_id(), column], "text": item.get_text(column)}
