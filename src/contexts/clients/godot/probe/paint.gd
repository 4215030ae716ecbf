# What one CanvasItem paints, apart from text. The answer is null for nothing, or { rect, solid } in its own coordinates,
# where `solid` is the part that hides what is behind it, if there is one.
extends Reference

const Shapes = preload("shapes.gd")

const OPAQUE = 0.99
# How far into a round corner a rectangle must start in order to lie inside it, as a share of the radius.
const CORNER_INSET = 0.3

var pictures


func _init(known_pictures):
	pictures = known_pictures


func of(item):
	if item.self_modulate.a <= Shapes.FAINTEST:
		return null
	var paint = of_control(item) if item is Control else of_node_2d(item)
	# A shader or a blend mode may let anything through.
	if paint and (item.self_modulate.a < OPAQUE or item.material or item.use_parent_material):
		paint.solid = null
	return paint


func of_control(control):
	var rect = Rect2(Vector2(), control.rect_size)
	if control.has_method("_draw"):
		return see_through(rect)
	if control is ColorRect:
		return of_colour(rect, control.color)
	if control is TextureRect:
		return of_texture_rect(control, rect)
	if control is NinePatchRect:
		var patches = of_texture(rect, control.texture, control.region_rect)
		return patches if control.draw_center or patches == null else see_through(rect)
	if control is Panel or control is PanelContainer or control is PopupPanel or control is TabContainer:
		return of_style(rect, control.get_stylebox("panel"))
	if control is Button or control is LineEdit:
		var face = null if control.get("flat") else of_style(rect, control.get_stylebox("normal"))
		return face if face else see_through(rect)
	if control is Label:
		return of_style(rect, control.get_stylebox("normal"))
	var only_arranges = control is Container and not (control is ViewportContainer or control is GraphNode)
	return null if only_arranges or control.get_class() in ["Control", "Popup", "ReferenceRect"] else see_through(rect)


func of_texture_rect(control, rect):
	if control.texture == null:
		return null
	var size = control.texture.get_size()
	match control.stretch_mode:
		TextureRect.STRETCH_SCALE_ON_EXPAND:
			size = rect.size if control.expand else size
		TextureRect.STRETCH_KEEP_ASPECT, TextureRect.STRETCH_KEEP_ASPECT_CENTERED:
			size *= min(rect.size.x / max(1, size.x), rect.size.y / max(1, size.y))
		TextureRect.STRETCH_SCALE, TextureRect.STRETCH_TILE, TextureRect.STRETCH_KEEP_ASPECT_COVERED:
			size = rect.size
	var is_centred = control.stretch_mode in [TextureRect.STRETCH_KEEP_CENTERED, TextureRect.STRETCH_KEEP_ASPECT_CENTERED]
	return of_texture(Rect2((rect.size - size) / 2 if is_centred else Vector2(), size), control.texture)


func of_node_2d(node):
	if node is Sprite and node.texture:
		var sheet = node.region_rect if node.region_enabled else Rect2(Vector2(), node.texture.get_size())
		var cell = sheet.size / Vector2(node.hframes, node.vframes)
		return of_texture(node.get_rect(), node.texture, Rect2(sheet.position + cell * node.frame_coords, cell))
	if node is AnimatedSprite and node.frames and node.frames.has_animation(node.animation):
		var frame = node.frames.get_frame(node.animation, node.frame)
		var size = frame.get_size() if frame else Vector2()
		return of_texture(Rect2(node.offset - (size / 2 if node.centered else Vector2()), size), frame)
	if node is TouchScreenButton and node.normal and (OS.has_touchscreen_ui_hint() or node.visibility_mode == 0):
		return of_texture(Rect2(Vector2(), node.normal.get_size()), node.normal)
	if node is Polygon2D and node.polygon.size() > 2:
		return of_polygon(node)
	if node is Line2D and node.points.size() > 1:
		return see_through(Shapes.bounds_of(node.points).grow(node.width / 2))
	if node is TileMap and not node.get_used_rect().has_no_area():
		var cells = node.get_used_rect()
		var corners = []
		for cell in Shapes.corners_of(Shapes.placed(cells, Transform2D())):
			corners.append(node.map_to_world(cell, true))
		return see_through(Shapes.bounds_of(corners))
	return null


func of_polygon(node):
	var bounds = Shapes.bounds_of(node.polygon)
	var is_plain_box = node.polygon.size() == 4 and not node.texture and not node.invert_enable
	for corner in Shapes.corners_of(Shapes.placed(bounds, Transform2D())):
		is_plain_box = is_plain_box and corner in Array(node.polygon)
	bounds.position += node.offset
	var paint = of_colour(bounds, node.color)
	return paint if paint == null or (is_plain_box and node.vertex_colors.size() == 0) else see_through(bounds)


func see_through(rect):
	return {"rect": rect, "solid": null}


func of_colour(rect, colour):
	if colour.a <= Shapes.FAINTEST:
		return null
	return {"rect": rect, "solid": rect if colour.a >= OPAQUE else null}


func of_style(rect, style):
	if style == null or style is StyleBoxEmpty:
		return null
	if style is StyleBoxTexture and style.draw_center and style.modulate_color.a >= OPAQUE:
		var paint = of_texture(rect, style.texture, style.region_rect)
		if paint == null or paint.solid:
			return paint
		# A frame's edges are often round or soft, while its middle is solid.
		var margins = [-style.margin_left, -style.margin_top, -style.margin_right, -style.margin_bottom]
		var source = Rect2(Vector2(), style.texture.get_size()) if style.region_rect.has_no_area() else style.region_rect
		var middle = rect.grow_individual(margins[0], margins[1], margins[2], margins[3])
		var part = source.grow_individual(margins[0], margins[1], margins[2], margins[3])
		if not middle.has_no_area() and not part.has_no_area() and coverage_of(style.texture, part) == "all":
			paint.solid = middle
		return paint
	if style is StyleBoxFlat and style.draw_center and style.bg_color.a >= OPAQUE:
		var radius = 0
		for corner in 4:
			radius = max(radius, style.get_corner_radius(corner))
		return {"rect": rect, "solid": rect.grow(-CORNER_INSET * min(radius, min(rect.size.x, rect.size.y) / 2))}
	return see_through(rect)


func of_texture(rect, texture, part = Rect2()):
	var coverage = coverage_of(texture, part) if texture else "none"
	return null if coverage == "none" else {"rect": rect, "solid": rect if coverage == "all" else null}


# "all", "some" or "none". An empty `part` stands for the whole picture.
func coverage_of(texture, part):
	if texture is AtlasTexture and texture.atlas and texture.margin == Rect2():
		var size = texture.region.size if part.has_no_area() else part.size
		return coverage_of(texture.atlas, Rect2(texture.region.position + part.position, size))
	# Any other kind may be drawn anew at any time.
	if not texture is StreamTexture:
		return "some"
	var key = "%s %s" % [texture.load_path, part]
	if not pictures.has(key):
		pictures[key] = coverage_of_image(texture.get_data(), part)
	return pictures[key]


func coverage_of_image(image, part):
	if image == null or (image.is_compressed() and image.decompress() != OK):
		return "some"
	var inside = part.clip(Rect2(Vector2(), image.get_size()))
	if inside.size.x >= 1 and inside.size.y >= 1:
		image = image.get_rect(inside)
	if image.is_invisible():
		return "none"
	return "all" if image.detect_alpha() == Image.ALPHA_NONE else "some"
