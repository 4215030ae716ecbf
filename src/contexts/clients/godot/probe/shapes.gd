# Shapes as a snapshot has them: { origin, right, up }.
extends Reference

const LARGEST_COORDINATE = 1000000000
const FAINTEST = 0.01


static func point(vector):
	return {"x": vector.x, "y": vector.y}


static func placed(rect, matrix):
	var origin = matrix.xform(Vector2(rect.position.x, rect.end.y))
	var right = matrix.x * rect.size.x
	var up = -matrix.y * rect.size.y
	# Nothing is drawn at a place that is not a number, and JSON cannot hold one.
	if not (origin.length() + right.length() + up.length() < LARGEST_COORDINATE):
		return {"origin": point(Vector2()), "right": point(Vector2()), "up": point(Vector2())}
	return {"origin": point(origin), "right": point(right), "up": point(up)}


static func corners_of(shape):
	var origin = Vector2(shape.origin.x, shape.origin.y)
	var right = Vector2(shape.right.x, shape.right.y)
	var up = Vector2(shape.up.x, shape.up.y)
	return [origin, origin + right, origin + right + up, origin + up]


static func bounds_of(points):
	var bounds = Rect2(points[0], Vector2()) if points.size() > 0 else Rect2()
	for each in points:
		bounds = bounds.expand(each)
	return bounds


static func is_drawn(node):
	if not node.get("visible", true) or node.get("opacity", 1) <= FAINTEST:
		return false
	if not node.get("group", false):
		return true
	for child in node.children:
		if is_drawn(child):
			return true
	return false


# Around all of the nodes that are drawn, along the axes of `matrix`.
static func around(nodes, matrix):
	if matrix.x.cross(matrix.y) == 0:
		return placed(Rect2(), matrix)
	var to_local = matrix.affine_inverse()
	var points = []
	for node in nodes:
		if is_drawn(node):
			for corner in corners_of(node.shape):
				points.append(to_local.xform(corner))
	return placed(bounds_of(points), matrix)
