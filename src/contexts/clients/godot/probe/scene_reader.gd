# Reads the scene tree at one moment, in the order in which Godot paints it.
#
# A snapshot paints children right after their parent, while Godot sorts by canvas layer and z index first. So a branch
# is read as pieces, one for each depth that it paints at: { depth, order, node }. One piece has the branch's name.
extends Reference

const ItemReader = preload("item_reader.gd")
const Screen = preload("screen.gd")
const Shapes = preload("shapes.gd")

# More than the range of a z index.
const DEPTHS_IN_A_LAYER = 10000

var root
var items
var count = 0
# The pieces that take nothing over from the node above them.
var loose = []


func _init(root_viewport, pictures):
	root = root_viewport
	items = ItemReader.new(pictures)


func read():
	var outer = {"layer": 0, "z": 0, "to_window": Screen.transform_of(root)}
	for child in root.get_children():
		var pieces = pieces_of(child, outer)
		loose += pieces
	loose.sort_custom(self, "is_painted_before")
	var nodes = nodes_of(loose)
	var area = Screen.area_of(root)
	if area.size == OS.window_size:
		return nodes
	return [{"group": true, "clips": true, "shape": Shapes.placed(area, Transform2D()), "children": nodes}]


func pieces_of(source, outer):
	# What a viewport of its own shows is one picture to us.
	if source is Viewport or (not (source is CanvasItem or source is Spatial) and source.get_child_count() == 0):
		return []
	var place = place_of(source, outer)
	var depth = place.layer * DEPTHS_IN_A_LAYER + place.z
	var matrix = place.to_window * source.get_global_transform_with_canvas() if source is CanvasItem else Transform2D()
	var node = items.read(source, matrix)
	var order = next_order()

	var parts = {depth: node.children}
	var behind = []
	for child in children_of(source):
		var is_attached = child is CanvasItem and not child.is_set_as_toplevel()
		var is_loose = source is CanvasItem and not is_attached
		for piece in pieces_of(child, place):
			if is_loose:
				loose.append(piece)
			elif piece.depth == depth and is_attached and child.show_behind_parent and not node.group:
				behind.append(piece.node)
			else:
				if not parts.has(piece.depth):
					parts[piece.depth] = []
				parts[piece.depth].append(piece.node)
	var pieces = [piece_of(depth, order - 0.5, stand_in_for(node, behind, matrix))] if behind else []
	return pieces + split(node, parts, depth, order, matrix)


# `parts` has the node's children by their depth.
func split(node, parts, own_depth, order, matrix):
	var named_depth = own_depth
	var all = []
	for depth in parts:
		all += parts[depth]
		# What paints nothing itself is seen through its children, so it goes where they are.
		if node.group and not has_drawn(parts[named_depth]) and has_drawn(parts[depth]):
			named_depth = depth
	if not node.has("shape"):
		if all.empty() and not node.has("unknownBecause"):
			return []
		node.shape = Shapes.around(all, matrix)
	node.children = parts[named_depth]
	var pieces = [piece_of(named_depth, order, node)]
	for depth in parts:
		if depth != named_depth and not parts[depth].empty():
			pieces.append(piece_of(depth, order, stand_in_for(node, parts[depth], matrix)))
	return pieces


# Hands down what `node` would to children that are painted apart from it.
func stand_in_for(node, children, matrix):
	var group = {"group": true, "shape": Shapes.around(children, matrix), "children": children}
	for field in ["visible", "opacity", "clips"]:
		if node.has(field) and (field != "clips" or node.clips is Array):
			group[field] = node[field]
	return group


func place_of(source, outer):
	var place = outer.duplicate()
	if not source is CanvasItem or source.is_set_as_toplevel():
		place.z = 0
	if source is Node2D:
		place.z = source.z_index + (place.z if source.z_as_relative else 0)
	if source is CanvasLayer:
		place.layer = source.layer
		place.to_window = Screen.transform_of(root)
		if source.follow_viewport_enable:
			var scale = source.follow_viewport_scale
			var middle = root.get_visible_rect().size / 2
			var zoom = Transform2D(Vector2(scale, 0), Vector2(0, scale), middle * (1 - scale))
			place.to_window = place.to_window * zoom * root.canvas_transform
	return place


func children_of(source):
	var children = source.get_children()
	if source is YSort and source.sort_enabled or source is TileMap and source.cell_y_sort:
		children.sort_custom(self, "is_further_up")
	return children


func is_further_up(a, b):
	var a_y = a.get_transform().origin.y if a is CanvasItem else 0
	var b_y = b.get_transform().origin.y if b is CanvasItem else 0
	return a_y < b_y if a_y != b_y else a.get_index() < b.get_index()


func is_painted_before(a, b):
	return a.depth < b.depth if a.depth != b.depth else a.order < b.order


func has_drawn(nodes):
	return Shapes.is_drawn({"group": true, "children": nodes})


func next_order():
	count += 1
	return count


func piece_of(depth, order, node):
	return {"depth": depth, "order": order, "node": node}


func nodes_of(pieces):
	var nodes = []
	for piece in pieces:
		nodes.append(piece.node)
	return nodes
